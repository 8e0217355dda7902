import { supply } from '@di/core';
import { json, Router } from 'express';
import { z } from 'zod';
import { tenant } from '../context.js';
import { keyring } from '../keyring.js';
import { findOrder, placeOrders } from '../orders.js';

const item = z.object({ sku: z.string().regex(/^[\w-]{1,40}$/), quantity: z.int().min(1).max(1000) });
const basket = z.array(item).min(1).max(20);

export const orderRoutes = Router()
  .use((req, res, next) => {
    const id = keyring.tenantOf(req.get('authorization')?.replace(/^Bearer /i, '') ?? '');
    if (!id) return res.status(401).set('www-authenticate', 'Bearer').json({ error: 'Send a valid API key.' });
    supply(tenant, { id });
    return next();
  })
  .post('/', json(), async (req, res) => {
    res.status(201).json(await placeOrders(basket.parse(req.body)));
  })
  .get('/:id', async (req, res) => {
    const order = await findOrder(z.uuid().parse(req.params.id));
    res.status(order ? 200 : 404).json(order ?? { error: 'There is no such order.' });
  });
