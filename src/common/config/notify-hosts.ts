import { list } from './environment.js';
import { OperatorError } from './operator-error.js';

export interface NotifyHost {
  /** As `URL` spells it: in lower case, and with brackets round IPv6. */
  hostname: string;
  /** Null stands for 80 with HTTP and 443 with HTTPS. */
  port: number | null;
}

/** Where reminders may go besides the browsers' push services. `none` switches those off too. */
export type NotifyHosts = NotifyHost[] | 'none';

const HOST_AND_PORT = /^(\[[\da-f:.]+\]|[^:/\\@?#*[\]]+)(?::(\d{1,5}))?$/i;

export function parseNotifyHosts(text: string | undefined): NotifyHosts {
  const items = list(text?.toLowerCase());
  if (items.join() === 'none') return 'none';
  return items.map((item) => {
    const [, name, port] = HOST_AND_PORT.exec(item) ?? [];
    if (!name || name === 'none' || !URL.canParse(`http://${item}`)) {
      throw new OperatorError(
        'NOTIFY_HOSTS must be none, or list hosts such as ntfy.sh or 192.168.1.5:8080, with no scheme, path or *',
      );
    }
    return { hostname: new URL(`http://${name}`).hostname, port: port ? Number(port) : null };
  });
}
