import { Lexer, TokenKind, type Source } from 'graphql';
import { requireAtMost } from '../limits.ts';

/** Refuses a text too long or too nested to parse, having read no further than the limit. */
export function requireParsableSize(source: Source): void {
  const lexer = new Lexer(source);
  let tokens = 0;
  let selectionTokens = 0;
  let openLists = 0;
  let openBraces = 0;

  for (let token = lexer.advance(); token.kind !== TokenKind.EOF; token = lexer.advance()) {
    if (token.kind === TokenKind.BRACKET_L) openLists++;
    else if (token.kind === TokenKind.BRACKET_R) openLists--;
    else if (token.kind === TokenKind.BRACE_L) openBraces++;
    else if (token.kind === TokenKind.BRACE_R) openBraces--;
    else if (token.kind === TokenKind.NAME) {
      requireAtMost('nameCharacters', token.value.length, 'characters in a name');
    }

    requireAtMost('bracketDepth', openLists + openBraces, 'levels of brackets');
    requireAtMost('tokens', ++tokens, 'tokens', 'Send data as variables, or import it as a file.');
    if (openLists === 0)
      requireAtMost('selectionTokens', ++selectionTokens, 'tokens outside lists');
  }
}
