import { importDirection } from './import-direction.js';

const forbid = (selector, message) => ({
  create: (context) => ({ [selector]: (node) => context.report({ node, message }) }),
});

/** The project's rules that oxlint's own cannot express. */
export default {
  meta: { name: 'lanternfall' },
  rules: {
    'import-direction': importDirection,
    'no-exponent': forbid(
      'BinaryExpression[operator="**"], AssignmentExpression[operator="**="]',
      'The result of ** differs between engines. Multiply instead.',
    ),
    'no-markup-binding': forbid(
      'TemplateElement[value.raw=/\\.(inner|outer)HTML\\s*=/]',
      "An author's text must never become markup. Bind it as text.",
    ),
    'no-partial-run': forbid(
      'MemberExpression[property.name=/^(only|skip|skipIf|runIf|fixme|todo)$/]:matches([object.name=/^(test|it|describe)$/], [object.object.name=/^(test|it|describe)$/])',
      'Every test runs, every time.',
    ),
  },
};
