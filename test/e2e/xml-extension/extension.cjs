// Claims the same features on every XML file as a general XML extension does.
const { CompletionItem, Hover, languages, WorkspaceEdit } = require('vscode');

function tagNameAt(document, position) {
  const range = document.getWordRangeAtPosition(position, /(?<=<)\w+/);
  if (!range) throw new Error('Only a tag can be renamed.');
  return range;
}

exports.activate = ({ subscriptions }) => {
  subscriptions.push(
    languages.registerHoverProvider('xml', { provideHover: () => new Hover('General XML hover') }),
    languages.registerCompletionItemProvider('xml', {
      provideCompletionItems: () => [new CompletionItem('general-xml')],
    }),
    languages.registerRenameProvider('xml', {
      prepareRename: tagNameAt,
      provideRenameEdits(document, position, newName) {
        const edit = new WorkspaceEdit();
        edit.replace(document.uri, tagNameAt(document, position), newName);
        return edit;
      },
    }),
  );
};
