import './inputs.ts';
import './triangle.ts';
import './development.ts';
import './growth-free.ts';
import './back-test.ts';
import './book-losses.ts';
import './claim-problems.ts';
import './variables.ts';
