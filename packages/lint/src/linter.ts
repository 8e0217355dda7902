// The part of ESLint's interface that the plug-in uses. oxlint has the same.

export interface Position {
  line: number;
  column: number;
}

export interface Fix {
  range: [number, number];
  text: string;
}

export interface Report {
  loc: { start: Position; end: Position };
  messageId: string;
  data: Record<string, string>;
  suggest: { messageId: string; data: Record<string, string>; fix(): Fix[] }[];
}

export interface RuleContext {
  filename: string;
  sourceCode: { text: string; getLocFromIndex(index: number): Position };
  report(report: Report): void;
}

export interface Rule {
  meta: {
    type: 'problem';
    docs: { description: string };
    messages: Record<string, string>;
    hasSuggestions: boolean;
    schema: [];
  };
  /** ESLint types a context for any language, so this cannot ask for a `RuleContext`. */
  create(context: object): Record<string, never>;
}
