import { Pace } from '../../common/collections/pace.js';
import { slicesOf } from '../../common/collections/slices.js';
import type { SerializerContext } from './serialize.js';

const ROWS_AT_A_TIME = 200;

/** A long list of DTOs. It is made once for each response: by `@Prepare`, or else when it is asked for. */
export class PreparedList<Source, Row, Dto> {
  private readonly responses = new WeakMap<SerializerContext, Map<Source, Dto[]>>();

  constructor(
    private readonly rowsOf: (source: Source) => Row[],
    private readonly toDtos: (rows: Row[], context: SerializerContext, source: Source) => Dto[],
  ) {}

  of(source: Source, context: SerializerContext): Dto[] {
    const lists = this.listsOf(context);
    const list = lists.get(source) ?? this.toDtos(this.rowsOf(source), context, source);
    lists.set(source, list);
    return list;
  }

  /** Makes the lists in turns with other requests. */
  async prepare(sources: Source[], context: SerializerContext): Promise<void> {
    const pace = new Pace();
    for (const source of sources) {
      const list: Dto[] = [];
      for (const rows of slicesOf(this.rowsOf(source), ROWS_AT_A_TIME)) {
        list.push(...this.toDtos(rows, context, source));
        if (pace.isDue) await pace.rest();
      }
      this.listsOf(context).set(source, list);
    }
  }

  private listsOf(context: SerializerContext): Map<Source, Dto[]> {
    const lists = this.responses.get(context) ?? new Map<Source, Dto[]>();
    this.responses.set(context, lists);
    return lists;
  }
}
