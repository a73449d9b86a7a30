import { commands } from 'vscode';
import type { LanguageClient, Location, Position } from 'vscode-languageclient/node';

type ShowReferences = (uri: string, position: Position, locations: Location[]) => Thenable<unknown>;

/** A lens's arguments arrive as protocol data, and VS Code's own command accepts only its own classes. */
export function showReferences({ protocol2CodeConverter: convert }: LanguageClient): ShowReferences {
  return (uri, position, locations) =>
    commands.executeCommand(
      'editor.action.showReferences',
      convert.asUri(uri),
      convert.asPosition(position),
      locations.map((location) => convert.asLocation(location)),
    );
}
