import { t } from '@lingui/core/macro';
import { type ReactNode, useEffect, useRef } from 'react';
import type { Pages } from '../api/use-pages';
import { Button } from './Button';
import { ErrorNotice } from './Notice';

interface Props {
  query: Pages<unknown>;
  /** Fetch the next page as soon as the button comes near. */
  onScroll?: boolean;
}

export function MorePages({ query, onScroll = false }: Props): ReactNode {
  const { hasNextPage, isFetching, isFetchingNextPage, error, fetchNextPage } = query;
  const button = useRef<HTMLButtonElement>(null);
  const isWatching = onScroll && hasNextPage && !isFetching && !error;

  useEffect(() => {
    if (!isWatching || !button.current) return;
    const observer = new IntersectionObserver(
      (changes) => {
        if (changes.some(({ isIntersecting }) => isIntersecting)) void fetchNextPage();
      },
      { rootMargin: '600px' },
    );
    observer.observe(button.current);
    return () => {
      observer.disconnect();
    };
  }, [isWatching, fetchNextPage]);

  if (!hasNextPage) return null;
  if (query.isFetchNextPageError) {
    return <ErrorNotice error={error} onRetry={() => void fetchNextPage()} />;
  }
  return (
    <Button ref={button} variant="quiet" onClick={() => void fetchNextPage()}>
      {isFetchingNextPage ? t`Loading…` : t`Show more`}
    </Button>
  );
}
