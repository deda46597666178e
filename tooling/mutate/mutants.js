// Finds the places in a source file where a fault can go, and writes the file with a switch at some of them.
// The switches call `$mutants`, which is made in switches.js.
import ts from 'typescript';

const { SyntaxKind } = ts;

const pairs = (kind, swaps) => Object.entries(swaps).map(([from, to]) => [from, { kind, to }]);
const SWAPS = new Map([
  ...pairs('boundary', { '<': '<=', '<=': '<', '>': '>=', '>=': '>' }),
  ...pairs('equality', { '===': '!==', '!==': '===', '==': '!=', '!=': '==' }),
  ...pairs('arithmetic', { '+': '-', '-': '+', '*': '/', '/': '*', '%': '*', '+=': '-=', '-=': '+=' }),
  ...pairs('logic', { '&&': '||', '||': '&&', '??': '&&' }),
]);

/**
 * The mutants of a file, in the order of its text. Each has its `node`, its `kind`, the `change` in words, and
 * `write(id, code, print)`, which puts a switch around the node's `code`. `print` gives the code of a part of the node.
 */
export function mutantsOf(file, text) {
  const source = ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true);
  const mutants = [];
  const visit = (node) => {
    if (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node)) return;
    for (const operator of [swapped, flipped, removed, reversed, forced]) {
      for (const mutant of operator(node)) {
        mutants.push({ ...mutant, file, node, line: source.getLineAndCharacterOfPosition(node.getStart()).line + 1 });
      }
    }
    ts.forEachChild(node, visit);
  };
  visit(source);
  return mutants;
}

/** The text of a file with a switch for each of `mutants`, which all come from one call of `mutantsOf` and have an `id`. */
export function withSwitches(mutants) {
  const source = mutants[0].node.getSourceFile();
  const print = (node) => {
    let code = '';
    let at = node.getStart();
    ts.forEachChild(node, (child) => {
      if (!mutants.some((each) => each.node.pos >= child.pos && each.node.end <= child.end)) return;
      code += source.text.slice(at, child.getStart()) + print(child);
      at = child.end;
    });
    code += source.text.slice(at, node.end);
    return mutants
      .filter((each) => each.node === node)
      .reduce((inner, each) => each.write(each.id, inner, print), code);
  };
  return print(source);
}

const either = (id, mutated, code) => `$mutants.same($mutants.isOn(${id}) ? (${mutated}) : (${code}))`;
const isText = (node) =>
  ts.isStringLiteralLike(node) ||
  ts.isTemplateExpression(node) ||
  (ts.isBinaryExpression(node) && node.operatorToken.getText() === '+' && [node.left, node.right].some(isText));

/** One operator in place of another. */
function* swapped(node) {
  if (!ts.isBinaryExpression(node) || isText(node)) return;
  const from = node.operatorToken.getText();
  const { kind, to } = SWAPS.get(from) ?? {};
  if (!kind || (from === '+=' && isText(node.right))) return;
  const takesValues = kind !== 'logic' && from !== '+=' && from !== '-=';
  yield {
    kind,
    change: `${from} becomes ${to}`,
    write: (id, code, print) =>
      takesValues
        ? `$mutants.swap(${id}, '${from}', '${to}', (${print(node.left)}), (${print(node.right)}))`
        : either(id, `(${print(node.left)}) ${to} (${print(node.right)})`, code),
  };
}

/** The opposite of a boolean, a negation, an increment or a decrement. */
function* flipped(node) {
  const write = (id, code) => either(id, `!(${code})`, code);
  if (node.kind === SyntaxKind.TrueKeyword || node.kind === SyntaxKind.FalseKeyword) {
    yield { kind: 'boolean', change: 'is the opposite', write };
  } else if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) {
    const from = ts.tokenToString(node.operator);
    if (from === '!') yield { kind: 'boolean', change: 'loses its !', write };
    const to = { '++': '--', '--': '++' }[from];
    if (!to) return;
    const mutated = ts.isPrefixUnaryExpression(node) ? to + node.operand.getText() : node.operand.getText() + to;
    yield { kind: 'arithmetic', change: `${from} becomes ${to}`, write: (id, code) => either(id, mutated, code) };
  }
}

/** A call or an assignment that is left out. */
function* removed(node) {
  if (!ts.isExpressionStatement(node) || node.expression.expression?.kind === SyntaxKind.SuperKeyword) return;
  yield { kind: 'statement', change: 'is removed', write: (id, code) => `{ if (!$mutants.isOn(${id})) ${code} }` };
}

/** A loop that runs in the other direction. */
function* reversed(node) {
  const kind = 'direction';
  if (ts.isForOfStatement(node.parent ?? node) && node.parent.expression === node && !node.parent.awaitModifier) {
    yield { kind, change: 'is walked backwards', write: (id, code) => `$mutants.backwards(${id}, ${code})` };
  }
  if (!ts.isForStatement(node) || ts.isLabeledStatement(node.parent)) return;
  const [counter, ...others] = node.initializer?.declarations ?? [];
  const { left, operatorToken, right } = node.condition ?? {};
  const name = counter?.name.getText();
  if (!counter?.initializer || others.length > 0 || left?.getText() !== name) return;
  const [first, limit] = [counter.initializer.getText(), right.getText()];
  const head = {
    [`< ${name}++`]: `(${limit}) - 1; ${name} >= (${first}); ${name}--`,
    [`<= ${name}++`]: `${limit}; ${name} >= (${first}); ${name}--`,
    [`> ${name}--`]: `(${limit}) + 1; ${name} <= (${first}); ${name}++`,
    [`>= ${name}--`]: `${limit}; ${name} <= (${first}); ${name}++`,
  }[`${operatorToken.getText()} ${node.incrementor?.getText()}`];
  if (!head) return;
  const loop = `for (let ${name} = ${head}) ${node.statement.getText()}`;
  yield {
    kind,
    change: 'runs the other way',
    write: (id, code) => `{ if ($mutants.isOn(${id})) { ${loop} } else ${code} }`,
  };
}

/** A condition that always or never holds. That of a loop only never holds, as the other would just hang. */
function* forced(node) {
  const { parent } = node;
  if (!parent) return;
  const isBranch = ts.isIfStatement(parent) || ts.isConditionalExpression(parent);
  const isLoop = ts.isForStatement(parent) || ts.isWhileStatement(parent) || ts.isDoStatement(parent);
  if (!(isBranch || isLoop) || node !== (parent.condition ?? parent.expression)) return;
  for (const value of isBranch ? [true, false] : [false]) {
    yield {
      kind: 'condition',
      change: `is ${value}`,
      write: (id, code) => `$mutants.force(${id}, ${value}, (${code}))`,
    };
  }
}
