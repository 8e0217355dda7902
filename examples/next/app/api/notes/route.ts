import { notes } from '../../../services/notes';

export async function GET() {
  return Response.json(await notes.list());
}
