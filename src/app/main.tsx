import { createRoot } from 'react-dom/client';
import 'katex/dist/katex.min.css';
import { App } from './App';
import { workOffline } from './offline';
import './styles/base.css';
import './styles/controls.css';

createRoot(document.getElementById('root')!).render(<App />);
if (import.meta.env.PROD) void workOffline();
