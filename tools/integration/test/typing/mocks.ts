// The mock libraries' own functions compile as the second argument of `fakeAllBut`, and their mocks as wrappers.
import { fakeAllBut, intercept } from '@di/testing';
import sinon from 'sinon';
import * as td from 'testdouble';
import { instance, mock as mockito } from 'ts-mockito';
import { mock, mockDeep } from 'vitest-mock-extended';

declare class Mailer {
  send(to: string): Promise<void>;
}
declare const mailer: Mailer;

fakeAllBut([mailer], mockDeep);
fakeAllBut([mailer], mock);
fakeAllBut([mailer], td.object);
fakeAllBut([mailer], sinon.stub);
fakeAllBut([mailer], () => instance(mockito()));

intercept(mailer, () => mockDeep<Mailer>());
intercept(mailer, (real) => sinon.spy(real));
intercept(mailer, () => td.object<Mailer>());
