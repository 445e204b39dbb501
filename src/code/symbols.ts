/** The names that generated code takes from its support. One that is renamed there fails to compile here. */
import type * as laws from "../laws/testing.js";
import type * as runtime from "../runtime/index.js";

export type RuntimeValue = keyof typeof runtime;
export type LawsValue = keyof typeof laws;

/** `keyof` cannot list a module's types, so each is tied to its name here. */
export type RuntimeType = keyof {
  BoundOrder: runtime.BoundOrder<never>;
  BulkOps: runtime.BulkOps;
  ByteRange: runtime.ByteRange;
  ChosenOrder: runtime.ChosenOrder<never>;
  Columns: runtime.Columns<never>;
  Compare: runtime.Compare<never>;
  DrizzleDatabase: runtime.DrizzleDatabase;
  DrizzleQuery: runtime.DrizzleQuery<never>;
  Entries: runtime.Entries<never, never>;
  Equals: runtime.Equals<never>;
  Finder: runtime.Finder<never, never>;
  HashOps: runtime.HashOps<never>;
  HashTable: runtime.HashTable<never, never>;
  HeapOps: runtime.HeapOps<never>;
  Items: runtime.Items<never>;
  KeyBytes: runtime.KeyBytes;
  KeyPrefixes: runtime.KeyPrefixes<never>;
  KyselyDatabase: runtime.KyselyDatabase;
  KyselyQuery: runtime.KyselyQuery<never>;
  Order: runtime.Order<never>;
  Orderable: runtime.Orderable<never>;
  OrderTerms: runtime.OrderTerms<never>;
  OrmPageOptions: runtime.OrmPageOptions<never, never>;
  Prefix: runtime.Prefix<never, []>;
  PrismaPaging: runtime.PrismaPaging;
  PriorityOps: runtime.PriorityOps<never>;
  Reader: runtime.Reader;
  Selects: runtime.Selects<never, never, never>;
  SetOf: runtime.SetOf<never>;
  Sort: runtime.Sort<never, never, never>;
  Sortable: runtime.Sortable<never, never>;
  SortInput: runtime.SortInput;
  SortedOps: runtime.SortedOps<never>;
  SortedView: runtime.SortedView<never, never, never>;
  SortPlan: runtime.SortPlan<never>;
  SqlColumns: runtime.SqlColumns;
  SqlOptions: runtime.SqlOptions;
  SqlOrder: runtime.SqlOrder<never, never>;
  SqlOrderByOptions: runtime.SqlOrderByOptions;
  SqlPage: runtime.SqlPage<never>;
  SqlPlan: runtime.SqlPlan<never>;
  SqlSortOption: runtime.SqlSortOption;
  SqlSorts: runtime.SqlSorts<never>;
  SqlTerm: runtime.SqlTerm<never>;
  ValuesPlan: runtime.ValuesPlan<never, never>;
};

export type LawsType = keyof { Declared: laws.Declared };
