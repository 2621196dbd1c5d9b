import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { useId, useState } from 'react';
import { type ApiError, hasStatus } from '../api/errors';
import { affectedBy, queryKeys } from '../api/query-keys';
import { type Mutation, useWrite } from '../api/use-write';
import { useSession } from '../session/context';
import type { ImportOptions } from './options';
import { type Report, upload } from './upload';

interface FileImport {
  /** A dry run with these options, or the server's reason to refuse the file. */
  preview: UseQueryResult<Report | ApiError>;
  store: Mutation<Report>;
  /** The share of the file that the latest request has sent. */
  uploaded: number;
}

export function useFileImport(file: File, options: ImportOptions): FileImport {
  const session = useSession();
  const id = useId();
  const [uploaded, setUploaded] = useState(0);

  const send = (dryRun: boolean): Promise<Report> => {
    setUploaded(0);
    return upload(session, file, { ...options, dryRun }, setUploaded);
  };
  const preview = useQuery({
    queryKey: [...queryKeys.importPreview, id, options],
    // A refusal is an answer here, and nothing to try again.
    queryFn: () =>
      send(true).catch((error: unknown) => {
        if (hasStatus(error, 400, 413, 422)) return error;
        throw error;
      }),
    // Each refetch would upload the file again.
    staleTime: 'static',
    gcTime: 0,
  });
  const store = useWrite(affectedBy.journal, () => send(false));
  return { preview, store, uploaded };
}
