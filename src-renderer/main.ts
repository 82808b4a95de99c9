import '@fontsource-variable/inter/wght.css';
import './theme.css';
import './ui/classes.css';
import { mount } from 'svelte';
import App from './App.svelte';
import { connectHost } from './host/connect';

mount(App, { target: document.getElementById('app')!, props: { host: connectHost() } });
