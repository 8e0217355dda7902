import di from '@di/lint';
import { defineConfig } from 'eslint/config';

export const whole: unknown = defineConfig(di.configs.recommended);
export const byRule: unknown = defineConfig({ plugins: { di }, rules: di.configs.recommended.rules });
