import { describe, expect, test, vi } from 'vitest';
import { ticket } from '../services.cjs';

vi.setConfig({ restoreMocks: true });

describe('a spy that the runner restores after its sandbox', () => {
  test('is set', () => expect(vi.spyOn(ticket, 'read')()).toBe(ticket.id));
  test('leaves nothing to the next test', () => expect(ticket.read()).toBe(ticket.id));
});
