import './history.ts';
import './undo.ts';
