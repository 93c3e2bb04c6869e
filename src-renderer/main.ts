import './styles/theme.css';
import './styles/base.css';
import './styles/controls.css';
import './styles/tables.css';
import { mount } from 'svelte';
import { messageOf } from '../src-main/figures/plots/format';
import { activity } from './app/activity.svelte';
import { onHostEvent } from './app/commands';
import { attempt } from './app/notices.svelte';
import { selection } from './app/selection.svelte';
import { subscribe, useConnection } from './app/service';
import { theme } from './app/theme.svelte';
import Unreachable from './app/Unreachable.svelte';
import App from './App.svelte';
import { draft } from './editor/draft.svelte';
import { connect } from './transport/connect';

try {
  // A canvas does not redraw when its font arrives, so the font comes first.
  const [connection] = await Promise.all([connect(), document.fonts.load('12px Inter')]);
  useConnection(connection);
  subscribe(onHostEvent);
  await attempt(() => Promise.all([theme.load(), draft.load(), selection.load(), activity.follow()]));
  mount(App, { target: document.body });
} catch (error) {
  mount(Unreachable, { target: document.body, props: { reason: messageOf(error) } });
}
