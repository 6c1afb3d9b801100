import { pageOf } from './github-pages.ts';
import type { Reply, Request } from './github.ts';

export interface Author {
  login: string;
  type: 'Bot' | 'User';
}

export interface Comment {
  id: number;
  issue: number;
  body: string;
  user: Author;
}

/** A workflow's own token, a person's token, and the read-only token of a pull request from a fork. */
export const tokens = { workflow: 'ghs_workflow0token', personal: 'ghp_personal0token', fork: 'ghs_fork0token' };

export const workflowBot: Author = { login: 'github-actions[bot]', type: 'Bot' };
const tokenOwner: Author = { login: 'release-manager', type: 'User' };

const refuse = (status: number, message: string): Reply => ({ status, body: { message } });
const forbidden = refuse(403, 'Resource not accessible by integration');

/** The REST calls for comments on issues and pull requests, and the two ways to ask whose a token is. */
export class Comments {
  readonly all: Comment[] = [];

  add(issue: number, body: string, user: Author = { login: 'visitor', type: 'User' }): Comment {
    const comment = { id: 1001 + this.all.length, issue, body, user };
    this.all.push(comment);
    return comment;
  }

  answer({ method, url, authorization, body }: Request): Reply | undefined {
    const token = authorization?.split(' ')[1];
    if (!Object.values(tokens).some((known) => known === token)) return refuse(401, 'Bad credentials');
    const author = token === tokens.personal ? tokenOwner : workflowBot;
    const route = `${method} ${url.pathname.replace(/^\/api(\/v3)?/, '').replace(/^\/repos\/[^/]+\/[^/]+/, '')}`;
    const number = Number(/\d+/.exec(route)?.[0]);

    const write = (status: number, save: (text: string) => Comment) => {
      if (token === tokens.fork) return forbidden;
      const { body: text } = JSON.parse(body.toString()) as { body?: string };
      if (!text || [...text].length > 65_536) return refuse(422, 'Validation Failed');
      return { status, body: withLink(save(text), url) };
    };
    switch (route.replace(/\d+/, 'N')) {
      case 'GET /user':
        return author === tokenOwner ? { status: 200, body: author } : forbidden;
      case 'POST /graphql':
        return { status: 200, body: { data: { viewer: { login: author.login } } } };
      case 'GET /issues/N/comments':
        return pageOf(
          this.all.filter(({ issue }) => issue === number).map((comment) => withLink(comment, url)),
          url,
        );
      case 'POST /issues/N/comments':
        return write(201, (text) => this.add(number, text, author));
      case 'PATCH /issues/comments/N': {
        // Write access is enough to edit anyone's comment, so telling its own apart is up to the client.
        const comment = this.all.find(({ id }) => id === number);
        return comment && write(200, (text) => Object.assign(comment, { body: text }));
      }
      default:
        return undefined;
    }
  }
}

function withLink(comment: Comment, { origin }: URL) {
  return { ...comment, html_url: `${origin}/pull/${comment.issue}#issuecomment-${comment.id}` };
}
