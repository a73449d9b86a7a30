/** A link between two beans, as the graph and its protocol have it. */
export interface GraphEdge {
  readonly from: string;
  readonly to: string;
  /** The property, argument or attribute that holds the reference. */
  readonly label: string;
  readonly broken: boolean;
}
