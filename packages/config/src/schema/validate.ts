import { DiError } from '@di/core';
import { $ZodAsyncError, type $ZodIssue, type $ZodRawIssue, type $ZodType, safeParse } from 'zod/v4/core';
import { check } from '../checks.js';
import type { Fault, Input } from './input.js';
import { describe, isFixedMessage, MISSING } from './messages.js';
import { alternativesOf, declaredKeys, schemasAt } from './structure.js';

interface Validated {
  output?: unknown;
  faults: Fault[];
}

const WITHHELD = 'fails a check of the schema, whose computed message is not shown because it may hold the value';
const THREW = 'made a transform or refinement throw. That error is not shown because it may hold the value';

/** Runs the schema. Nothing of zod's error, or of an error that the schema throws, leaves this file. */
export function validate(schema: $ZodType, input: Input): Validated {
  const { output, faults } = run(schema, input.value);
  const known = new Set(input.faults.map(({ path }) => path.join('\0')));
  return { output, faults: [...input.faults, ...faults.filter(({ path }) => !known.has(path.join('\0')))] };
}

function run(schema: $ZodType, value: unknown): Validated {
  const ours = new Set<string>();

  function error(issue: $ZodRawIssue): string {
    const message = describe(issue) ?? 'fails a check of the schema';
    ours.add(message);
    return message;
  }

  function faultsOf(issue: $ZodIssue, base: readonly PropertyKey[]): Fault[] {
    const path = [...base, ...issue.path];
    const isOurs = ours.has(issue.message);
    const message = isOurs || isFixedMessage(issue.message, [schema], path) ? issue.message : WITHHELD;
    if (issue.code === 'unrecognized_keys') return issue.keys.map((key) => ({ path: [...path, key], message }));
    if (issue.code !== 'invalid_union' || !isOurs || !issue.errors?.length) return [{ path, message }];
    const options = issue.errors.map((issues) => issues.flatMap((inner) => faultsOf(inner, path)));
    // An option with faults further down is of the right type, and so the one that was meant.
    const meant = options.filter((faults) => faults.every((fault) => fault.path.length > path.length));
    const [closest] = meant.sort((a, b) => a.length - b.length);
    if (closest) return closest;
    const reasons = new Set(options.flat().map((fault) => fault.message));
    return [{ path, message: reasons.has(MISSING) ? MISSING : [...reasons].join(', or ') }];
  }

  try {
    // Compiling a parser that runs once costs more than it saves.
    const result = safeParse(schema, value, { error, jitless: true });
    return { output: result.data, faults: result.error?.issues.flatMap((issue) => faultsOf(issue, [])) ?? [] };
  } catch (thrown) {
    if (thrown instanceof DiError) throw thrown;
    if (thrown instanceof $ZodAsyncError) {
      throw check.usage('provideConfig() cannot run an async refinement or transform. Do that work in provideAsync().');
    }
    return { faults: findThrower(schema, value) };
  }
}

/** A throw ends zod's run and names no key. Checking the keys one by one finds it, and the other faults too. */
function findThrower(schema: $ZodType, value: unknown): Fault[] {
  const faults: Fault[] = [];
  if (typeof value === 'object' && value !== null) {
    for (const key of new Set([...declaredKeys(alternativesOf([schema])), ...Object.keys(value)])) {
      const [only, ...others] = schemasAt([schema], key);
      if (!only || others.length > 0) continue;
      for (const { path, message } of run(only, Reflect.get(value, key)).faults) {
        faults.push({ path: [key, ...path], message });
      }
    }
  }
  return faults.some(({ message }) => message === THREW) ? faults : [...faults, { path: [], message: THREW }];
}
