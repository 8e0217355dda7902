import { provide } from '@di/core';

export interface Config {
  sender: string;
}

export const config: Config = provide(() => ({ sender: process.env.MAIL_SENDER || 'shop@example.com' }));
