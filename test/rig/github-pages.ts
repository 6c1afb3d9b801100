import type { Reply } from './github.ts';

/** The page of a list that `url` asks for, with links to the next and the last. */
export function pageOf(items: unknown[], url: URL): Reply {
  const size = Math.min(Number(url.searchParams.get('per_page') ?? 30), 100);
  const page = Number(url.searchParams.get('page') ?? 1);
  const last = Math.ceil(items.length / size);
  const link = (to: number, rel: string) => {
    const other = new URL(url);
    other.searchParams.set('page', String(to));
    return `<${other}>; rel="${rel}"`;
  };
  return {
    status: 200,
    body: items.slice((page - 1) * size, page * size),
    headers: page < last ? { Link: `${link(page + 1, 'next')}, ${link(last, 'last')}` } : {},
  };
}
