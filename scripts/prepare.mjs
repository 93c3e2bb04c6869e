// npm runs this after installing in a checkout, and before it packs one or installs one from git.
import { ensureBuilt } from './setup.mjs';

ensureBuilt();
