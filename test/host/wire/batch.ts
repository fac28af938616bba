import { workbookType } from "../api/workbook.js";
import { ExcelError, invalidArgument, required } from "../model/errors.js";
import { ApiObject, type Call } from "./members.js";
import { ActionType, kindOf, PathType, type Action, type ArgumentInfo, type Batch, type Reply } from "./protocol.js";
import { apiLevel } from "./switches.js";

const capitalised = (name: string) => name.charAt(0).toUpperCase() + name.slice(1);

/** Carries out one batch: in order, stopping at the first failure, and undoing nothing. */
export class BatchRun {
  private readonly objects = new Map<number, ApiObject | null>();
  private readonly kept = new Map<ApiObject, string>();
  private location = "";

  constructor(
    private readonly batch: Batch,
    private readonly call: Call,
  ) {}

  async run(): Promise<Reply> {
    const Results: NonNullable<Reply["Results"]> = [];
    const TraceIds: number[] = [];
    for (const [ActionIndex, action] of this.batch.Actions.entries()) {
      // Office.js instantiates an object again to learn its reference, which changes nothing.
      const isRepeat = action.ActionType === ActionType.instantiate && this.objects.has(action.ObjectPathId);
      const kind = isRepeat ? "bookkeeping" : kindOf(action, this.batch);
      if (kind === "read") await this.call.book.calculated();
      try {
        if (kind !== "bookkeeping") this.call.host.countAction(kind);
        if (action.ActionType === ActionType.trace) TraceIds.push(action.Id);
        const Value = action.ActionType === ActionType.trace ? null : this.perform(action);
        if (Value !== undefined) Results.push({ ActionId: action.Id, Value });
      } catch (error) {
        // A fault of the host's own must not pass for one of Excel's.
        if (!(error instanceof ExcelError)) reportError(error);
        const Code = error instanceof ExcelError ? error.code : "GeneralException";
        const failure = { Code, Message: (error as Error).message, ActionIndex, Location: this.location };
        return { Error: failure, ProcessedResults: { Results }, TraceIds };
      }
    }
    return { Results, TraceIds };
  }

  private perform(action: Action): unknown {
    const object = this.resolve(action.ObjectPathId);
    if (action.ActionType === ActionType.instantiate) return object && this.identify(object);
    if (action.ActionType === ActionType.load) return object && this.load(object, action.QueryInfo);
    if (action.Name === "_KeepReference") return object ? this.keep(object) : undefined;
    if (!object) throw new ExcelError("InvalidObjectPath", `${action.Name} was used on a null object.`);
    const args = this.argumentsOf(action.ArgumentInfo);
    if (action.ActionType === ActionType.call) return this.invoke(object, action.Name, args);
    if (action.ActionType === ActionType.set) return this.set(object, action.Name, args[0]);
    if (action.ActionType === ActionType.update) return this.update(object, action.ObjectState ?? {});
    throw new ExcelError("ApiNotFound", `The stand-in host knows no action of type ${action.ActionType}.`);
  }

  private resolve(id: number): ApiObject | null {
    if (!this.objects.has(id)) this.objects.set(id, this.follow(id));
    return this.objects.get(id) ?? null;
  }

  private follow(id: number): ApiObject | null {
    const {
      ObjectPathType: type,
      Name,
      ParentObjectPathId,
      ArgumentInfo,
    } = required(this.batch.ObjectPaths[id], "The path");
    if (type === PathType.workbook) return workbookType(this.call.book);
    if (type === PathType.nullObject) return null;
    if (type === PathType.reference)
      return required(this.call.connection.references.get(Name), "The object referred to");
    if (ParentObjectPathId === undefined) throw new ExcelError("ApiNotFound", `The stand-in host has no ${Name}.`);
    const parent = this.resolve(ParentObjectPathId);
    if (type === PathType.property) return parent && this.child(parent, Name);
    if (!parent) throw new ExcelError("InvalidObjectPath", `${Name} was used on a null object.`);
    const args = this.argumentsOf(ArgumentInfo);
    if (type === PathType.method) return this.invoke(parent, Name, args) as ApiObject | null;
    this.location = `${parent.typeName}.getItem`;
    return required(parent.members.item?.(parent.self, String(args[0]), this.call), `"${String(args[0])}"`);
  }

  private argumentsOf({ Arguments = [], ReferencedObjectPathIds = [] }: ArgumentInfo = {}): unknown[] {
    const withObjects = (value: unknown): unknown => {
      if (typeof value !== "object" || value === null || Array.isArray(value)) return value;
      if ("_ObjectPathId" in value) return this.resolve(Number(value._ObjectPathId));
      return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, withObjects(each)]));
    };
    return Arguments.map((value, index) => {
      const id = ReferencedObjectPathIds[index];
      return typeof id === "number" && id > 0 ? this.resolve(id) : withObjects(value);
    });
  }

  private member<M extends { since?: number }>(
    object: ApiObject,
    table: Readonly<Record<string, M>> | undefined,
    name: string,
  ): M {
    this.location = `${object.typeName}.${name}`;
    const member = table && Object.hasOwn(table, name) ? table[name] : undefined;
    if (!member)
      throw new ExcelError("ApiNotFound", `The stand-in host has no ${this.location}. Add it in test/host/api.`);
    if (!this.isSupported(member))
      throw new ExcelError("ApiNotFound", `${this.location} needs ExcelApi 1.${member.since}.`);
    return member;
  }

  private isSupported({ since = 1 }: { since?: number }): boolean {
    return since <= apiLevel(this.call.host.switches);
  }

  private child(object: ApiObject, name: string): ApiObject {
    return this.member(object, object.members.children, name).get(object.self, this.call);
  }

  private invoke(object: ApiObject, name: string, args: unknown[]): unknown {
    return this.member(object, object.members.methods, name).run(object.self, args, this.call);
  }

  private set(object: ApiObject, name: string, value: unknown): undefined {
    const property = this.member(object, object.members.properties, name);
    if (!property.set) throw new ExcelError("ApiNotFound", `The stand-in host cannot set ${this.location}.`);
    if (value === null || value === undefined) throw invalidArgument(`${this.location} cannot be null.`);
    property.set(object.self, value, this.call);
  }

  private update(object: ApiObject, state: Record<string, unknown>): undefined {
    for (const [key, value] of Object.entries(state)) {
      const name = capitalised(key);
      if (object.members.children?.[name]) this.update(this.child(object, name), value as Record<string, unknown>);
      else this.set(object, name, value);
    }
  }

  private keep(object: ApiObject): undefined {
    if (!this.kept.has(object)) this.kept.set(object, this.call.connection.keep(object));
  }

  private identify(object: ApiObject): Record<string, unknown> {
    const reference = this.kept.get(object);
    return { ...object.members.identity?.(object.self), ...(reference && { _ReferenceId: reference }) };
  }

  private load(object: ApiObject, query: Action["QueryInfo"] = {}, isItem = false): Record<string, unknown> {
    const { members, self } = object;
    const asked = query.Select?.length ? query.Select : ["*"];
    const paths = [...asked, ...(query.Expand ?? []).map((name) => `${name}/*`)];
    if (members.items) {
      const Select = paths.map((path) => (path === "items" ? "*" : path.replace(/^items[/.]/, "")));
      const first = query.Skip ?? 0;
      const items = members.items(self, this.call).slice(first, query.Top ? first + query.Top : undefined);
      return { _Items: items.map((item) => this.load(item, { Select }, true)) };
    }
    const loaded = this.identify(object);
    const nested = new Map<string, string[]>();
    for (const path of paths) {
      const [head = "", ...tail] = path.split(/[/.]/);
      const name = capitalised(head);
      if (head === "*") {
        const properties = Object.entries(members.properties ?? {}).filter(([, each]) => this.isSupported(each));
        for (const [key, property] of properties) loaded[key] = property.get(self, this.call);
      } else if (members.children?.[name]) {
        nested.set(name, [...(nested.get(name) ?? []), tail.join("/") || "*"]);
      } else if (head !== "isNullObject") {
        loaded[name] = this.member(object, members.properties, name).get(self, this.call);
      }
    }
    const { nestedLoads } = this.call.host.switches;
    for (const [name, Select] of nested) {
      const child = this.child(object, name);
      if (!isItem || !child.members.items || nestedLoads === "answered") loaded[name] = this.load(child, { Select });
      else if (nestedLoads === "refused") throw invalidArgument(`${name} cannot be loaded within a collection.`);
    }
    return loaded;
  }
}
