import ts from 'typescript';

/**
 * What the declaration file `types` exports without a doc comment, as `Name` or `Name.member`. A member that overrides
 * a documented one needs none, since editors show what it inherits.
 */
export function undocumented(program, types, { members }) {
  const checker = program.getTypeChecker();
  const lacksComment = (symbol) => symbol.getDocumentationComment(checker).length === 0;
  const found = new Set();
  for (const exported of checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(types)))) {
    const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    if (lacksComment(symbol)) found.add(exported.name);
    if (!members) continue;
    for (const member of membersOf(symbol, checker)) {
      const isErrorName = member.name === 'name' && exported.name.endsWith('Error');
      if (!isErrorName && member.declarations?.some(isOurs) && lacksComment(member))
        found.add(`${exported.name}.${member.name}`);
    }
  }
  return [...found];
}

/** The members of instances, and the static ones. Those of a union are those that all its cases have. */
function membersOf(symbol, checker) {
  const { Type, Class, Variable } = ts.SymbolFlags;
  return [
    ...(symbol.flags & Type ? checker.getDeclaredTypeOfSymbol(symbol).getProperties() : []),
    ...(symbol.flags & (Class | Variable) ? checker.getTypeOfSymbol(symbol).getProperties() : []),
  ];
}

/** A member that users can name, and that one of our packages declares. */
function isOurs(declaration) {
  const { name } = declaration;
  if (!name || ts.isPrivateIdentifier(name) || ts.isComputedPropertyName(name)) return false;
  if (ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Private) return false;
  return !declaration.getSourceFile().fileName.includes('/node_modules/');
}
