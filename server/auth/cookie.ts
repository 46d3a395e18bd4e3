import { parseCookie, stringifySetCookie } from 'cookie';

const NAME = 'onlevel-session';
/** A browser takes this prefix only over https and from the host itself, never from a sibling. */
const SECURE_NAME = `__Host-${NAME}`;

export function sessionSecret(cookieHeader = ''): string | undefined {
  const cookies = parseCookie(cookieHeader);
  return cookies[SECURE_NAME] ?? cookies[NAME];
}

/** A Set-Cookie header. Lax, so that a link to a book from an email opens signed in. */
export function sessionCookie(secret: string, expires: Date, secure: boolean): string {
  const name = secure ? SECURE_NAME : NAME;
  return stringifySetCookie({
    name,
    value: secret,
    expires,
    secure,
    httpOnly: true,
    sameSite: 'lax',
    path: '/',
  });
}
