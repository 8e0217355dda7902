import { disposed } from '../../services.js';

export const dynamic = 'force-dynamic';

export const GET = () => Response.json([...disposed].sort());
