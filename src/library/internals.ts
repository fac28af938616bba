/** What the objects of a public class hold, out of reach of their users and out of their types. */
export class Internals<Owner extends object, Contents> extends WeakMap<Owner, Contents> {
  constructor(private readonly className: string) {
    super();
  }

  of(owner: Owner): Contents {
    const contents = this.get(owner);
    if (contents === undefined) throw new TypeError(`A ${this.className} is needed here.`);
    return contents;
  }
}
