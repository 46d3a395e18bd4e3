import './book.ts';
import './settings.ts';
import './contents.ts';
import './mutations.ts';
import './book-changed.ts';
