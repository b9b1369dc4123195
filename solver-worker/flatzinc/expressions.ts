import type { Annotation, Expression, IntegerSet, VariableReference } from './model.ts';

export function isList(expression: Expression | undefined): expression is readonly Expression[] {
  return Array.isArray(expression);
}

export function isReference(expression: Expression | undefined): expression is VariableReference {
  return typeof expression === 'object' && 'variable' in expression;
}

export function isSet(expression: Expression | undefined): expression is IntegerSet {
  return typeof expression === 'object' && 'ranges' in expression;
}

export function isAnnotation(expression: Expression | undefined): expression is Annotation {
  return typeof expression === 'object' && 'name' in expression;
}
