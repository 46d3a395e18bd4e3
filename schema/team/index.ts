import './user.ts';
import './viewer.ts';
import './member.ts';
import './token.ts';
