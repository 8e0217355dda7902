import { fake, openSandbox, override } from '@di/testing';
import { type Smtp, smtp } from './core.js';

export const open = openSandbox();
override(smtp, fake<Smtp>({ deliver: () => 0 }));
// @ts-expect-error: a fake must fit the handle
override(smtp, { deliver: 'no' });
