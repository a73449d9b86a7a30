import type { Code } from './rules.js';

type Description = readonly [fault: string, remedy: string];

/** Each rule in two sentences, for tools that show them beside its results. */
export const RULE_DESCRIPTIONS: Readonly<Record<Code, Description> & Record<string, Description>> = {
  syntax: ['A file or a property path is malformed.', 'Correct the marked text.'],
  'invalid-definition': [
    'A definition has an unknown, missing or surplus part.',
    'Use the elements, attributes and values that the message names.',
  ],
  'unknown-class': ['A class name leads to nothing that can make a bean.', 'Correct the name, or export the class.'],
  'unchecked-class': [
    'The class of a bean cannot be seen, so the bean is not checked.',
    'Install its package or jar, and its types.',
  ],
  'abstract-class': [
    'The class cannot be constructed.',
    'Name a concrete class or a factory method, or make the bean abstract.',
  ],
  'unknown-property': [
    'A property, option or static field does not exist.',
    'Correct the name, which is case-sensitive, or add the property.',
  ],
  'readonly-property': ['A property cannot be set.', 'Give it a public setter, or pass the value to the constructor.'],
  'duplicate-property': ['A bean sets one property twice.', 'Remove one of the two.'],
  'duplicate-bean': ['One <beans> element uses a name twice.', 'Rename or remove one of the beans.'],
  'unknown-bean': [
    'A name leads to no bean in its context.',
    "Correct the name, define the bean, or list it under 'externalBeans'.",
  ],
  'unverified-bean': [
    'No definition has the name, but something unseen may supply the bean.',
    'Make sure that the bean exists when the application runs.',
  ],
  'abstract-bean': ['A reference names a template, which has no instance.', 'Refer to a child of the template.'],
  'type-mismatch': ['A value does not fit the type of its target.', 'Give a bean or value of that type.'],
  'no-editor': ['Text is given for a type that no editor makes.', 'Refer to a bean, or add an editor for the type.'],
  'invalid-value': [
    'Text cannot be converted to the type of its target.',
    'Write it in the form that the message names.',
  ],
  'constructor-mismatch': [
    'No constructor or factory method takes these arguments.',
    'Match the arguments to its parameters.',
  ],
  'unknown-method': [
    'A factory, init, destroy or handler method is missing or unsuitable.',
    'Name a public method that fits.',
  ],
  'circular-reference': [
    'Beans need each other before any of them can be made.',
    'Turn one link of the cycle into a property of a singleton.',
  ],
  'ambiguous-autowire': [
    'Several beans fit an autowired property or parameter.',
    'Mark one as primary, or name the one that is meant.',
  ],
  'unknown-resource': ['A path leads to no file that can be used.', 'Correct the path, or add the file.'],
  'unknown-view': ['No view resolver serves the name.', 'Correct the name, or define the view.'],
  'nullable-path': ['A property path goes through a value that may be missing.', 'Set or initialise that value first.'],
  'missing-property': ['A property that the class requires is not set.', 'Set it in the definition or in a parent.'],
  'unknown-placeholder': [
    'A placeholder has neither a value nor a default.',
    'Add the key to a file that the context loads, or give a default.',
  ],
  'unknown-message': ['No message bundle has the code.', 'Correct the code, or add the message.'],
  'invalid-message': ['A message cannot be formatted as it is written.', 'Use the spelling that the diagnostic gives.'],
  'message-arguments': [
    'A message loses an argument, or differs from its base in them.',
    'Use the same arguments, and write a plain apostrophe twice.',
  ],
  'duplicate-key': ['A key is set twice, and the last value counts.', 'Remove one of the two.'],
  encoding: [
    'Text is garbled, or has bytes that its encoding lacks.',
    'Save the file as UTF-8, or declare the encoding that it has.',
  ],
  'stale-module': ['A generated module no longer matches its bean files and classes.', 'Compile it again.'],
  deprecated: ['A class or property is deprecated.', 'Use what its documentation recommends.'],
  'not-compilable': [
    "A definition uses something that 'beanlens compile' refuses.",
    'Replace it, if the file is to be compiled.',
  ],
  'empty-pointcut': ['A pointcut matches no method.', 'Correct the expression, or remove the advice.'],
  limit: [
    'A file cannot be read, or is too large or too deep.',
    "Remove the cause that the message names, or list the file under 'exclude'.",
  ],
};
