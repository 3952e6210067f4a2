import { fault } from '../message/problem';
import type { ExitCode } from './command';

export default async function unavailable(): Promise<ExitCode> {
  throw fault('This command is not available.', 'このコマンドは使えません。');
}
