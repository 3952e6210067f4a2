import { createRoot } from 'react-dom/client';
import 'katex/dist/katex.min.css';
import { App } from './App';
import './styles/base.css';
import './styles/controls.css';

createRoot(document.getElementById('root')!).render(<App />);
