import { provide } from '@di/core';
import { type Config, config } from './config.js';
import { type Transport, transport } from './transport.js';
import { type User, user } from './user.js';

/** A singleton. Its `user` is a handle, so each call sees the user of the request that it runs in. */
export class Mailer {
  constructor(
    private readonly config: Config,
    private readonly transport: Transport,
    private readonly user: User,
  ) {}

  send(text: string): Promise<void> {
    return this.transport.deliver({
      from: this.config.sender,
      to: this.user.email,
      text: `Hi ${this.user.name}, ${text}`,
    });
  }
}

export const mailer: Mailer = provide(() => new Mailer(config, transport, user));
