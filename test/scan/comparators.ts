/** Comparators with the verdict that each must get. Each is the argument of a call of `sort`. */
const lines = (text: string) => text.trim().split("\n");

/** What the comparators may refer to. Any other name is captured, and unknown. */
export const PRELUDE = `
const RANK = { high: 0, medium: 1, low: 2 } as const;
const ORDER = ["todo", "doing", "done"];
const collator = new Intl.Collator("en", { numeric: true });
enum Result { Less = -1, Same, More }
const by = (key) => (p, q) => (p[key] < q[key] ? -1 : p[key] > q[key] ? 1 : 0);
const sloppyBy = (pick, sign = 1) => (p, q) => (pick(p) > pick(q) ? sign : -sign);
const chain = (...all) => (p, q) => all.reduce((r, f) => r || f(p, q), 0);
function three(x, y) { return x === y ? 0 : x < y ? -1 : 1; }
function weight(row) { switch (row.state) { case "new": return 0; case "open": case "held": return 1; default: return 2; } }
function total(row) { let sum = 0; for (const line of row.lines) sum += line.price; return sum; }
const time = (text?: string) => (text ? new Date(text).getTime() : 0);
`;

export const BROKEN = lines(`
(p, q) => Math.hypot(p.x - q.x, p.y - q.y)
(p, q) => { if (p.starred) return -1; return p.name.localeCompare(q.name); }
(p, q) => { if (p.starred) return -1; if (q.starred) return 1; return p.name.localeCompare(q.name); }
(p, q) => ("#" + p.tag).localeCompare(q.tag)
(p, q) => { if (!p.label || !q.label) return 0; return p.label.localeCompare(q.label); }
(p, q) => p.n < q.n ? -1 : q.n > p.n ? 1 : 0
(p, q) => p.n > q.n
(p, q) => p.n >= q.n
(p, q) => +(p.n > q.n)
(p, q) => p.n > q.n ? 1 : 0
(p, q) => p.n < q.n ? -1 : 0
(p, q) => { if (p.n < q.n) return -1; }
(p, q) => p.x < q.x || p.y < q.y ? -1 : 1
(p, q) => p.x < q.x && p.y < q.y ? -1 : q.x < p.x && q.y < p.y ? 1 : 0
(p, q) => p.n !== q.n ? -1 : 0
(p, q) => p.x - q.y
(p, q) => p.n + q.n
(p, q) => Math.abs(p.n - q.n)
(p, q) => p.n / q.n
(p, q) => p.x - q.x && p.y - q.y
(p, q) => Math.abs(p.y - q.y) < 5 ? p.x - q.x : p.y - q.y
(p, q) => Math.abs(p.score - q.score) > 0.01 ? q.score - p.score : p.name.localeCompare(q.name)
(p, q) => Math.abs(p.y - q.y) <= slack ? 0 : p.y - q.y
(p, q) => { const gap = +new Date(p.at) - +new Date(q.at); return Math.abs(gap) < 1000 ? p.seq - q.seq : gap; }
() => Math.random() - 0.5
() => -1
(row) => row.order
(p, q) => p.at && q.at ? p.at.getTime() - q.at.getTime() : 0
(p, q) => p.rank != null && q.rank != null ? p.rank - q.rank : p.name.localeCompare(q.name)
(p, q) => { const i = ORDER.indexOf(p), j = ORDER.indexOf(q); return i >= 0 && j >= 0 ? i - j : p.localeCompare(q); }
(p, q) => { const i = ids.indexOf(p.id), j = ids.indexOf(q.id); if (i === -1 || j === -1) return 0; return i - j; }
(p, q) => { const x = p[key], y = q[key]; if (x === undefined || y === undefined) return 0; return dir === "asc" ? x - y : y - x; }
(p, q) => p.group === q.group ? p.n - q.n : 0
(p, q) => p.name?.localeCompare(q.name ?? "") ?? 0
(p, q) => p.name.toLowerCase() < q.name ? -1 : p.name.toLowerCase() > q.name ? 1 : 0
(p, q) => (p.x ?? p.y) - (q.x ?? p.y)
(p, q) => { if (p.done && !q.done) return 1; return p.n - q.n; }
(p, q) => { if (p.status === "open") return -1; if (q.status === "open") return 1; return p.n - q.n; }
(p, q) => p.id === q.parentId ? -1 : q.id === p.parentId ? 1 : 0
(p, q) => p.needs.includes(q.id) ? 1 : q.needs.includes(p.id) ? -1 : 0
(p, q) => { for (let i = 0; i < Math.min(p.length, q.length); i++) if (p[i] !== q[i]) return p[i] - q[i]; return 0; }
(p, q) => { switch (mode) { case "name": return p.name.localeCompare(q.name); case "size": return p.size - q.size; default: return p.at > q.at; } }
(p, q) => { const x = Number(p), y = Number(q); return isNaN(x) || isNaN(y) ? p.localeCompare(q) : x - y; }
(p, q) => isAfter(p.at, q.at)
(p, q) => Math.abs(compareDates(p.at, q.at))
(p, q) => p.a - q.a || p.b - q.b || p.c - q.c || p.d - q.d || p.e - q.e || (p.f > q.f ? 1 : 0)
({ n: x }, { n: y }) => desc ? y - x : Number(x > y)
(p, q) => rank.get(p.id) - rank.get(q.name)
`);

export const TIES = lines(`
(p, q) => p.n > q.n ? 1 : -1
(p, q) => p.n <= q.n ? -1 : 1
(p, q) => { if (p.id === HOME) return -1; if (q.id === HOME) return 1; return p.id.localeCompare(q.id); }
(p, q) => { if (p.slug === "all") return -1; if (q.slug === "all") return 1; return q.count - p.count; }
(p, q) => { if (p === "other") return 1; if (q === "other") return -1; return p.localeCompare(q); }
(p, q) => { if (!p.due) return 1; if (!q.due) return -1; return +new Date(p.due) - +new Date(q.due); }
(p, q) => { if (!p.owner) return 1; if (!q.owner) return -1; return p.owner.name.localeCompare(q.owner.name); }
(p, q) => { const x = p[key], y = q[key]; if (x === null || x === undefined) return 1; if (y === null || y === undefined) return -1; return typeof x === "string" ? x.localeCompare(y) : x - y; }
(p, q) => { const i = ORDER.indexOf(p.s), j = ORDER.indexOf(q.s); if (i === -1) return 1; if (j === -1) return -1; return i - j; }
(p, q) => p.name.toLowerCase() < q.name.toLowerCase() ? -1 : 1
(p, q) => (p.n ?? 0) > (q.n ?? 0) ? -1 : 1
(p, q) => p.x + p.y > q.x + q.y ? 1 : -1
(p, q) => new Date(p.at) > new Date(q.at) ? -1 : 1
(p, q) => dayjs(p.at).isBefore(q.at) ? -1 : 1
(p, q) => semver.gt(p, q) ? -1 : 1
(p, q) => compareDates(p.at, q.at) > 0 ? 1 : -1
(p, q) => sortOrder === "asc" ? (p[field] > q[field] ? 1 : -1) : (p[field] < q[field] ? 1 : -1)
(p, q) => (p.n > q.n ? 1 : -1) * direction
(p, q) => p.n > q.n === ascending ? 1 : -1
(p, q) => p.x - q.x || (p.y < q.y ? -1 : 1)
(p, q) => p.id === q.id ? 0 : p.n < q.n ? -1 : 1
(p, q) => p === q ? 0 : p.n < q.n ? -1 : 1
(p, q) => p.done && !q.done ? 1 : -1
(row) => row.pinned ? -1 : 1
([x], [y]) => x < y ? -1 : 1
(p, q) => total(p) > total(q) ? -1 : 1
(p, q) => { if (p.pin && q.pin) return p.pinAt > q.pinAt ? 1 : -1; if (p.pin) return -1; if (q.pin) return 1; return p.n - q.n; }
(p, q) => { let x, y; if (mode === "n") { x = p.n; y = q.n; } else if (mode === "m") { x = p.m; y = q.m; } return x > y ? 1 : -1; }
(p, q) => p.n < q.n ? Result.Less : Result.More
sloppyBy((row) => row.name)
useCallback((p, q) => p.n > q.n ? 1 : -1, [])
`);

export const LAWFUL = lines(`
(p, q) => (q.seen || 0) - (p.seen || 0)
(p, q) => Number(q.open) - Number(p.open) || p.n - q.n
(p, q) => sign * collator.compare(p.s, q.s)
(p, q) => rank.get(p.id)! - rank.get(q.id)!
(p, q) => p - q
() => 0
function (p: Row, q: Row): number { if (p.n < q.n) return -1; if (p.n > q.n) return 1; return 0; }
(p, q) => { if (p.n < q.n) return -1; if (p.n > q.n) return 1; }
(p, q) => (p.n > q.n) - (p.n < q.n)
(p, q) => compareDates(p.at, q.at)
(p, q) => p.compareTo(q)
(p, q) => -byName(p, q) || byAge(q, p)
(p, q) => dayjs(p.at).diff(q.at)
(p, q) => moment(q.at).valueOf() - moment(p.at).valueOf()
(p, q) => p.at.isBefore(q.at) ? -1 : p.at.isAfter(q.at) ? 1 : 0
(p, q) => p.eq(q) ? 0 : p.lt(q) ? -1 : 1
(p, q) => new Date(q.at as string).getTime() - (new Date(p.at) as any)
(p, q) => (q.at?.getTime() ?? 0) - (p.at?.getTime() ?? 0)
(p, q) => new Date(q.edited ?? q.made).getTime() - new Date(p.edited ?? p.made).getTime()
(p, q) => time(q.at) - time(p.at)
(p, q) => (p.n ?? Infinity) - (q.n ?? Infinity)
(p, q) => (p.n ?? Number.MAX_SAFE_INTEGER) - (q.n ?? Number.MAX_SAFE_INTEGER) || p.id - q.id
(p, q) => p?.meta?.n - q?.meta?.n
(p, q) => { if (p.meta?.n !== q.meta?.n) return p.meta?.n - q.meta?.n; return p.id - q.id; }
(p, q) => p.name?.localeCompare(q.name)
(p, q) => p.name?.localeCompare(q.name) || p.n - q.n
(p, q) => (p.name ?? "").toLowerCase().localeCompare(q.name.toLowerCase())
(p, q) => p.toString().localeCompare(q)
(p, q) => \`\${p.last} \${p.first}\`.localeCompare(\`\${q.last} \${q.first}\`, locale, { sensitivity: "base" })
(p, q) => p.done === q.done ? 0 : p.done ? 1 : -1
(p, q) => { if (p.pinned !== q.pinned) return p.pinned ? -1 : 1; return q.n - p.n; }
(p, q) => { if (p.meta?.pinned !== q.meta?.pinned) return p.meta?.pinned ? -1 : 1; return q.n - p.n; }
(p, q) => { if (p.dir && !q.dir) return -1; if (!p.dir && q.dir) return 1; return p.name.localeCompare(q.name); }
(p, q) => p.type !== q.type ? (p.type === "folder" ? -1 : 1) : p.name.localeCompare(q.name)
(p, q) => { if (p.type === "dir" && q.type === "file") return -1; if (p.type === "file" && q.type === "dir") return 1; return p.n - q.n; }
(p, q) => { if (p.type === Kind.Dir && q.type === Kind.File) return -1; if (p.type === Kind.File && q.type === Kind.Dir) return 1; return p.n - q.n; }
(p, q) => { if (p.level !== q.level) return RANK[p.level] - RANK[q.level]; return p.n - q.n; }
(p, q) => { if (p.level !== q.level) return (RANK[p.level] ?? 9) - (RANK[q.level] ?? 9); return p.n - q.n; }
(p, q) => { if (p.n !== q.n) return (p.n ?? 1) - (q.n ?? 1); return p.id - q.id; }
(p, q) => { if (p.day !== q.day) return +new Date(p.day) - +new Date(q.day); return p.n - q.n; }
(p, q) => { if (p.id === q.id) return 0; return p.n - q.n; }
(p, q) => p === q ? 0 : score(p) < score(q) ? -1 : 1
(p, q) => { if (p.n === q.n) return 0; if (p.n == null) return 1; if (q.n == null) return -1; return p.n - q.n; }
(p, q) => { if (!p.due && !q.due) return 0; if (!p.due) return 1; if (!q.due) return -1; return p.due.localeCompare(q.due); }
(p, q) => { const i = ORDER.indexOf(p), j = ORDER.indexOf(q); if (i > -1 && j > -1) return i - j; if (i > -1) return -1; if (j > -1) return 1; return p.localeCompare(q); }
(p, q) => list.findIndex((x) => x.id === p.id) - list.findIndex((y) => y.id === q.id)
(p, q) => { const x = p.name.startsWith(query), y = q.name.startsWith(query); return x === y ? p.name.length - q.name.length : x ? -1 : 1; }
(p, q) => { if (p.count > 0 && q.count === 0) return -1; if (p.count === 0 && q.count > 0) return 1; return p.n - q.n; }
(p, q) => { const x = new Date(p.at), y = new Date(q.at), now = new Date(); return x < now && y < now ? +y - +x : +x - +y; }
(p, q) => weight(p) - weight(q) || total(q) - total(p)
(p, q) => p.w * q.h - q.w * p.h
(p, q) => { if (p[key] < q[key]) return dir === "asc" ? -1 : 1; if (p[key] > q[key]) return dir === "desc" ? -1 : 1; return 0; }
(p, q) => { let x = p[key], y = q[key]; if (typeof x === "string") { x = x.toLowerCase(); y = y.toLowerCase(); } const r = three(x, y); return desc ? -r : r; }
(p, q) => { const x = p[key] ?? "", y = q[key] ?? ""; return typeof x === "number" && typeof y === "number" ? x - y : String(x).localeCompare(String(y)); }
(p, q) => { const [x, y] = desc ? [q, p] : [p, q]; return compareDates(x.at, y.at); }
(p, q) => { for (const { key, sign } of columns) { const r = three(p[key], q[key]); if (r) return r * sign; } return 0; }
(p, q) => { const x = p.split(".").map(Number), y = q.split(".").map(Number); for (let i = 0; i < Math.max(x.length, y.length); i++) { const d = (x[i] || 0) - (y[i] || 0); if (d) return d; } return 0; }
(p, q) => { for (let i = 0; i < p.length; i++) if (p[i] !== q[i]) return p[i] - q[i]; return 0; }
(p, q) => { for (let i = 0; i < p.length && i < q.length; i++) if (p[i] !== q[i]) return p[i] < q[i] ? -1 : 1; return p.length - q.length; }
(p, q) => { if (!p || !q) return 0; return p.n - q.n; }
(p, q) => p.n < q.n ? Result.Less : p.n > q.n ? Result.More : Result.Same
(p, q) => ({ n: () => p.n - q.n, name: () => p.name.localeCompare(q.name) })[column]()
collator.compare
by("name")
chain(by("x"), by("y"))
desc ? (p, q) => q - p : (p, q) => p - q
`);

/** Each is right on an assumption that the code does not state, or has no model. None may be reported. */
export const UNKNOWN = lines(`
compareRows
(p, q) => dependsOn(p, q) ? 1 : -1
(p, q) => p.compareDocumentPosition(q) & 4 ? -1 : 1
(p, q) => p.n < q.n ? BEFORE : AFTER
(p, q) => { if (p.isDir && q.isFile) return -1; if (p.isFile && q.isDir) return 1; return p.name.localeCompare(q.name); }
(p, q) => p.day !== q.day ? p.dayIndex - q.dayIndex : p.n - q.n
(p, q) => p.end <= q.start ? -1 : q.end <= p.start ? 1 : 0
(p, q) => parse(p.v) - q.v
(p, q) => isPast(p.at) && isPast(q.at) ? q.at - p.at : p.at - q.at
(p, q) => { calls++; return p - q; }
(p, q) => { const x = parts(p), y = parts(q); while (true) { const d = x.shift() - y.shift(); if (d) return d; } }
async (p, q) => p - q
`);
