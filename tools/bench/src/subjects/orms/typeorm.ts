import { typeormDriver } from '@di/transaction/typeorm';
import { DataSource, EntitySchema } from 'typeorm';
import { pair } from './pair.js';

const settings = new EntitySchema<{ step: number }>({
  name: 'settings',
  columns: { step: { type: 'integer', primary: true } },
});

export const [ours, own] = pair<DataSource, Pick<DataSource, 'getRepository'>>({
  connect: (url) => new DataSource({ type: 'postgres', url, entities: [settings] }).initialize(),
  close: (client) => client.destroy(),
  read: (db) => db.getRepository(settings).find(),
  transaction: (client, read) => client.transaction(async (manager) => read(manager)),
  driver: typeormDriver<DataSource>,
});
