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
(a, b) => (a.id === me ? -1 : 0)
(a, b) => (a.id === me ? -1 : a.name.localeCompare(b.name))
(a, b) => { if (!isDefined(a.n) || !isDefined(b.n)) return 0; return a.n - b.n; }
(a, b) => { if (a.n !== undefined && b.n !== undefined) return a.n - b.n; return 0; }
(a, b) => { if (typeof a.n === "number" && typeof b.n === "number") return a.n - b.n; return a.name.localeCompare(b.name); }
(a, b) => { if (a.name.startsWith("_")) return 1; if (b.name.startsWith("_")) return -1; return a.name.localeCompare(b.name); }
(a, b) => { const x = map.get(a), y = map.get(b); if (!x || !y) return 0; return x.n - y.n }
(a, b) => a.name && b.name && a.name > b.name ? 1 : -1
(a, b) => a.name && b.name ? (a.name > b.name ? 1 : -1) : 0
(a, b) => a.name === b.name ? 0 : 1
(a, b) => a.name - b.name ? 1 : 0
(a, b) => b.score - a.score > 0
(a, b) => a.name.localeCompare(b.title)
(a, b) => a.createdAt.getTime() - b.updatedAt.getTime()
(a, b) => a.order ?? 0 - b.order ?? 0
(a, b) => a.order || 0 - b.order || 0
(a, b) => a.x > b.x ? 1 : a.y > b.y ? 1 : -1
(a, b) => 0.5 - Math.random()
(a, b) => a.name.toLowerCase() > b.name.toLowerCase()
(a,b)=>{const x=a.info?.(c), y=b.info?.(c); if(x&&y) return x.key.localeCompare(y.key); return 0}
(a,b)=>{if (a.pin !== b.pin) return a.pin?-1:1; if(a.d&&b.d) return a.d-b.d; return 0}
(a,b)=>{if (a.pin && !b.pin) return -1; if (!a.pin && b.pin) return 1; if(a.d&&b.d) return a.d-b.d; return 0}
(a,b)=>{if (a.pin && !b.pin) return -1; if (!a.pin && b.pin) return 1; if(a.d&&b.d) return a.d-b.d; return a.name.localeCompare(b.name)}
(a,b)=>{if (a.s !== b.s) return R[a.s]-R[b.s]; if(a.d&&b.d) return a.d-b.d; return 0}
(a,b)=>{if (a.s !== b.s) return a.s==="x"?-1:1; if(a.d&&b.d) return a.d-b.d; return a.n-b.n}
(a,b)=>{if (a.fav) return -1; if (b.fav) return 1; if (a.pin && !b.pin) return -1; if (!a.pin && b.pin) return 1; return a.n-b.n}
(a,b)=>{if (a.pin && !b.pin) return -1; if (!a.pin && b.pin) return 1; if (a.fav) return -1; if (b.fav) return 1;  return a.n-b.n}
(p, q) => { if (p.own && q.own) return 0; if (p.own !== q.own) return p.own ? -1 : 1; return p.due && q.due ? p.due - q.due : 0; }
(p, q) => p.node?.id === q.node?.parent ? -1 : q.node?.id === p.node?.parent ? 1 : 0
(p, q) => p.file.split(".").pop() > q.file.split(".").pop()
(p, q) => [p.n - q.n, Number(p.m > q.m)].find((d) => d !== 0) ?? 0
(p, q) => parses(p.tag) && parses(q.tag) ? compareTags(p.tag, q.tag) : p.tag.localeCompare(q.tag)
(p, q) => parses(p.version) && parses(q.version) ? byRelease(p.version, q.version) : byText(p.version, q.version)
(p, q) => p.kind === "row" && q.kind === "row" ? p.n - q.n : p.m - q.m
(p, q) => p.kind === "row" && q.kind === "row" ? Number(p.n > q.n) : 0
(p, q) => p.kind === "gap" || q.kind === "gap" ? 0 : p.n - q.n
(p, q) => p.kind === "row" && q.kind === "row" ? p.n - q.n : 0
(p, q) => { if (p.kind !== Kind.Row || q.kind !== Kind.Row) return 0; return p.cells.length - q.cells.length; }
(p, q) => p.at && q.at ? p.at - q.at : Number.NaN
(p, q) => p.s?.localeCompare(q.s) ?? 0
(p, q) => p?.s?.localeCompare(q?.s) || 0
(p, q) => p.name?.localeCompare(q.name)
(p, q) => p.name?.localeCompare(q.name) || p.n - q.n
(p, q) => p.owner?.name.localeCompare(q.owner?.name) ?? 0
(p, q) => p.due?.getTime()! - q.due?.getTime()!
(p, q) => p.meta?.n - q.meta?.n || 0
(p, q) => { p.n - q.n; }
(p, q) => { p.s.localeCompare(q.s); }
(p, q) => { const d = p.n - q.n; }
(p, q) => { if (p.n !== q.n) return p.n - q.n; p.m > q.m ? 1 : p.m < q.m ? -1 : 0; }
(p, q) => { switch (mode) { case "n": p.n - q.n; break; default: return p.m - q.m; } }
(p, q) => Math.round((p.at - q.at) / DAY)
(p, q) => Math.round((p.at - q.at) / 86_400_000)
(p, q) => Math.trunc((p.at.getTime() - q.at.getTime()) / (60 * 1000)) || p.n - q.n
(p, q) => Math.round((p.x - q.x) * 100)
(p, q) => Math.floor(p.x - q.x)
(p, q) => Math.ceil(q.x - p.x)
(p, q) => (p.x - q.x) | 0
(p, q) => (p.x - q.x) >> 0
(p, q) => ~~(p.x - q.x)
(p, q) => parseInt(p.x - q.x)
(p, q) => Number((p.x - q.x).toFixed(2))
(p, q) => (p.at.getTime() - q.at.getTime()) | 0
(p, q) => dayjs(p.at).diff(q.at, "day")
(p, q) => differenceInMinutes(p.at, q.at)
(p, q) => Math.floor(p.x / 10) > Math.floor(q.x / 10)
(p, q) => Math.round(p.x) - q.x
(p, q) => p.x !== q.x ? Math.round(p.x) - Math.round(q.x) : p.y - q.y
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
(a, b) => (a.isDefault ? -1 : b.isDefault ? 1 : 0)
(a, b) => (a.id === me ? -1 : b.id === me ? 1 : 0)
(a, b) => (a.user.id === session?.user.id ? -1 : b.user.id === session?.user.id ? 1 : a.user.name.localeCompare(b.user.name))
(a, b) => (a.id === me ? -1 : 1)
(a, b) => dayjs.utc(a.at).isAfter(dayjs.utc(b.at)) ? 1 : -1
(a, b) => moment(a.at, "HH:mm").isBefore(moment(b.at, "HH:mm")) ? -1 : 1
(a, b) => { if (isNil(a.n)) return 1; if (isNil(b.n)) return -1; return a.n - b.n; }
(a, b) => { if (!isDefined(a.n)) return 1; if (!isDefined(b.n)) return -1; return a.n - b.n; }
(a, b) => { if (typeof a.n !== "number") return 1; if (typeof b.n !== "number") return -1; return a.n - b.n; }
(a, b) => { const x = a.name.toLowerCase(), y = b.name.toLowerCase(); if (x === q) return -1; if (y === q) return 1; return x.localeCompare(y); }
(a, b) => { if (a.id === "all") return -1; if (b.id === "all") return 1; return sorters[k](a, b) }
(a, b) => a.index > b.index ? 1 : a.index < b.index ? -1 : a.id > b.id ? 1 : -1
(a, b) => a.name.localeCompare(b.name) > 0 ? 1 : -1
(a, b) => { if (a.type === "x" && b.type !== "x") return -1; if (a.type !== "x" && b.type === "x") return 1; return a.name > b.name ? 1 : -1 }
(a, b) => (a.name || a.email) > (b.name || b.email) ? 1 : -1
(a, b) => (a?.name ?? "") > (b?.name ?? "") ? 1 : -1
(a, b) => a.user?.name > b.user?.name ? 1 : -1
(a, b) => a.name && b.name ? a.name.localeCompare(b.name) : a.name ? -1 : 1
(a, b) => Number(a.x) > Number(b.x) ? 1 : -1
(a, b) => order.indexOf(a.k) > order.indexOf(b.k) ? 1 : -1
(a, b) => { if (a.index === undefined) return 1; if (b.index === undefined) return -1; return a.index < b.index ? -1 : 1 }
(a, b) => { if (!a.title) return 1; if (!b.title) return -1; return naturalCompare(a.title, b.title) }
(a, b) => { if (!a.items.length) return 1; if (!b.items.length) return -1; return a.items[0].n - b.items[0].n }
(a, b) => { if (a.n === 0) return 1; if (b.n === 0) return -1; return a.n - b.n }
(a, b) => { if (a.n < 0) return 1; if (b.n < 0) return -1; return a.n - b.n }
(a, b) => { const x = a.match(/\\d+/), y = b.match(/\\d+/); if (!x) return 1; if (!y) return -1; return +x[0] - +y[0] }
(a, b) => { if (a.kind === b.kind) return a.n > b.n ? 1 : -1; return a.kind === "x" ? -1 : 1 }
(a,b)=>{if (a.pin !== b.pin) return a.pin?-1:1; if (!a.d) return 1; if (!b.d) return -1;  return a.d-b.d}
(a,b)=>{if (a.s !== b.s) return R[a.s]-R[b.s]; return a.d>b.d?1:-1}
(p, q) => new Date(p.at) === new Date(q.at) ? 0 : new Date(p.at) < new Date(q.at) ? -1 : 1
function () { return arguments[0].n < arguments[1].n ? -1 : 1; }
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
(p, q) => p?.n - q?.n
(p, q) => Math.round(p.x) - Math.round(q.x) || p.y - q.y
(p, q) => Math.floor(p.at.getTime() / DAY) - Math.floor(q.at.getTime() / DAY)
(p, q) => dayjs(p.at).diff(q.at, "day", true)
(p, q) => differenceInCalendarDays(p.at, q.at)
(p, q) => parseInt(p.hex, 16) - parseInt(q.hex, 16)
(p, q) => { if (p.n !== q.n) return p.n - q.n; warn(p, q); }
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
(a, b) => (b.isDefault ? 1 : 0) - (a.isDefault ? 1 : 0)
(a, b) => (a.isDefault === b.isDefault ? 0 : a.isDefault ? -1 : 1)
(a, b) => a.position! - b.position!
(a, b) => (a.order ?? 0) - (b.order ?? 0) || a.createdAt.localeCompare(b.createdAt)
(a, b) => b.createdAt.toMillis() - a.createdAt.toMillis()
(a, b) => +b.createdAt - +a.createdAt
(a, b) => Date.parse(b.at) - Date.parse(a.at)
(a, b) => differenceInMilliseconds(new Date(a.at), new Date(b.at))
(a, b) => dayjs(a.at).isSame(b.at) ? 0 : dayjs(a.at).isAfter(b.at) ? 1 : -1
(a, b) => t(a.label).localeCompare(t(b.label), i18n.language)
(a, b) => new Intl.Collator(locale).compare(a.n, b.n)
(a, b) => a.name.localeCompare(b.name, undefined, { numeric: true, sensitivity: "base" })
(a, b) => a.name.toLowerCase().localeCompare(b.name, undefined, opts)
(a, b) => parseInt(a.v, 10) - parseInt(b.v)
(a, b) => Number(BigInt(a.v) - BigInt(b.v))
(a, b) => a.amount.minus(b.amount).toNumber()
(a, b) => new Decimal(a.p).cmp(b.p)
(a, b) => Math.abs(a.x - target) - Math.abs(b.x - target)
(a, b) => Math.hypot(a.x - c.x, a.y - c.y) - Math.hypot(b.x - c.x, b.y - c.y)
(a, b) => a.y === b.y ? a.x - b.x : a.y - b.y
(a, b) => Math.sign(a.y - b.y)
(a, b) => (a.x < b.x ? -1 : +(a.x > b.x))
(a, b) => a.done / a.total - b.done / b.total
(a, b) => (b.total ? b.done / b.total : 0) - (a.total ? a.done / a.total : 0)
(a, b) => { if (a.status === "active" && b.status !== "active") return -1; if (b.status === "active" && a.status !== "active") return 1; if (a.status === "pending" && b.status !== "pending") return -1; if (b.status === "pending" && a.status !== "pending") return 1; return 0; }
(a, b) => { const x = selected.includes(a.id), y = selected.includes(b.id); if (x && !y) return -1; if (!x && y) return 1; return 0; }
(a, b) => { if (a.pinnedAt && !b.pinnedAt) return -1; if (!a.pinnedAt && b.pinnedAt) return 1; if (a.pinnedAt && b.pinnedAt) return +new Date(b.pinnedAt) - +new Date(a.pinnedAt); return +new Date(b.at) - +new Date(a.at); }
(a, b) => { if (!!a.due !== !!b.due) return a.due ? -1 : 1; return a.due ? a.due.localeCompare(b.due) : 0; }
(a, b) => { if (a.due === null && b.due === null) return 0; if (a.due === null) return 1; if (b.due === null) return -1; return a.due.getTime() - b.due.getTime(); }
(a, b) => { if (isNil(a.n) && isNil(b.n)) return 0; if (isNil(a.n)) return 1; if (isNil(b.n)) return -1; return a.n - b.n; }
(a, b) => { if (a.n === undefined && b.n === undefined) return a.name.localeCompare(b.name); return (a.n ?? Infinity) - (b.n ?? Infinity); }
(a, b) => { const x = Number.isFinite(a.n) ? a.n : 0, y = Number.isFinite(b.n) ? b.n : 0; return x - y; }
(a, b) => { const x = Date.parse(a.at), y = Date.parse(b.at); if (Number.isNaN(x) && Number.isNaN(y)) return 0; if (Number.isNaN(x)) return 1; if (Number.isNaN(y)) return -1; return x - y; }
(a, b) => { const x = a.name.toLowerCase(), y = b.name.toLowerCase(); if (x === q && y !== q) return -1; if (y === q && x !== q) return 1; if (x.startsWith(q) && !y.startsWith(q)) return -1; if (y.startsWith(q) && !x.startsWith(q)) return 1; return x.localeCompare(y); }
(a, b) => { const r = a.type.localeCompare(b.type); return r === 0 ? a.name.localeCompare(b.name) : r; }
(a, b) => { let c = 0; switch (k) { case "a": c = a.a.localeCompare(b.a); break; case "b": c = a.b - b.b; break; case "c": c = (a.c ?? 0) - (b.c ?? 0); break; case "d": c = +new Date(a.d) - +new Date(b.d); break; case "e": c = Number(a.e) - Number(b.e); break; } return asc ? c : -c; }
(a, b) => { const x = get(a, path), y = get(b, path); if (x == null && y == null) return 0; if (x == null) return 1; if (y == null) return -1; if (x instanceof Date && y instanceof Date) return x.getTime() - y.getTime(); return x < y ? -1 : x > y ? 1 : 0; }
(a, b) => { if (a.parentId === b.parentId) return a.pos - b.pos; return a.parentId < b.parentId ? -1 : 1; }
(a, b) => { if (a.type === b.type) return a.name.localeCompare(b.name); if (a.type === "folder") return -1; if (b.type === "folder") return 1; return 0; }
(a, b) => { if (a.isDirectory() === b.isDirectory()) return a.name.localeCompare(b.name); return a.isDirectory() ? -1 : 1; }
(a, b) => { if (a.children && !b.children) return -1; if (!a.children && b.children) return 1; return a.children?.length ? 0 : 0; }
(a, b) => { if (a.read !== b.read) return a.read ? 1 : -1; if (a.urgent !== b.urgent) return b.urgent ? 1 : -1; return b.at > a.at ? 1 : b.at < a.at ? -1 : 0; }
(a, b) => (a.priority === "high" ? 0 : 1) - (b.priority === "high" ? 0 : 1)
(a, b) => { if (a.role === "owner" !== (b.role === "owner")) return a.role === "owner" ? -1 : 1; return a.n - b.n; }
(a, b) => { if (a.start < b.start) return -1; if (a.start > b.start) return 1; if (a.end > b.end) return -1; if (a.end < b.end) return 1; return 0 }
(a, b) => { const [ay, am] = a.split("-").map(Number); const [by, bm] = b.split("-").map(Number); return ay !== by ? by - ay : bm - am; }
(a, b) => (a + b).localeCompare(b + a)
(a, b) => a.name.length - b.name.length || a.name.localeCompare(b.name)
(a, b) => a.name > b.name ? 1 : a.name == b.name ? 0 : -1
(a, b) => { if (a.name.toLowerCase() < b.name.toLowerCase()) return -1; if (a.name.toUpperCase() > b.name.toUpperCase()) return 1; return 0 }
(a, b) => a.version === b.version ? 0 : semver.gt(a.version, b.version) ? -1 : 1
(a, b) => { if (a.unread > 0 && b.unread === 0) return -1; if (a.unread === 0 && b.unread > 0) return 1; return b.t - a.t }
(a, b) => { if (a.items.length && !b.items.length) return -1; if (!a.items.length && b.items.length) return 1; return b.t - a.t }
(a, b) => { if (a.items.length > 0 && !b.items.length) return -1; if (a.items.length === 0 && b.items.length) return 1; return b.t - a.t }
(a, b) => { if (a.done === true && b.done === false) return 1; if (a.done === false && b.done === true) return -1; return a.n - b.n }
(a, b) => { if (a.done === true && !b.done) return 1; if (!a.done && b.done === true) return -1; return a.n - b.n }
(a, b) => { if (a.deletedAt && b.deletedAt === null) return 1; if (a.deletedAt === null && b.deletedAt) return -1; return a.n - b.n }
(a, b) => { if (a.n !== null && !b.n) return 1; if (!a.n && b.n !== null) return -1; return a.m - b.m }
(a, b) => { const x = a.score ?? -1, y = b.score ?? -1; if (x === y) return a.name.localeCompare(b.name); return x > y ? -1 : 1 }
(a, b) => { if (a.score === b.score) return 0; return (a.score ?? 0) > (b.score ?? 0) ? -1 : 1 }
(a, b) => { try { return new URL(a).host.localeCompare(new URL(b).host) } catch { return 0 } }
(a, b) => a.tags.filter(t => sel.has(t)).length - b.tags.filter(t => sel.has(t)).length
(a, b) => b.items.reduce((s, i) => s + i.n, 0) - a.items.reduce((s, i) => s + i.n, 0)
(a, b) => Math.max(...b.times) - Math.max(...a.times)
(a, b) => Object.keys(b).length - Object.keys(a).length
(a, b) => (map.get(a.id)?.n ?? 0) - (map.get(b.id)?.n ?? 0)
(a, b) => sortFn(a, b) * (desc ? -1 : 1)
(a, b) => column.sorter?.(a, b) ?? 0
(a, b) => { for (const f of comparators) { const r = f(a, b); if (r !== 0) return r } return 0 }
(p, q) => p.top ^ q.top ? (p.top ? -1 : 1) : p.n - q.n
(p, q) => { if (p.top || q.top) return Number(q.top) - Number(p.top); if (p.hot || q.hot) return q.hot - p.hot; return p.n - q.n; }
(p, q) => p.file.split(".").pop().localeCompare(q.file.split(".").pop())
(p, q) => new Date(p.at).setHours(0, 0, 0, 0) - new Date(q.at).setHours(0, 0, 0, 0)
(p, q) => Number(DIGITS.exec(p.s)?.[0] ?? 0) - Number(DIGITS.exec(q.s)?.[0] ?? 0)
(p, q) => p.s.localeCompare(q.s, undefined, { ...options, numeric: true })
(p, q) => [q.n - p.n, p.m - q.m].find(Boolean) || 0
(p, q) => columns.map((key) => three(p[key], q[key])).find((r) => r !== 0) ?? 0
(p, q) => isDate(p.v) && isDate(q.v) ? compareAsc(p.v, q.v) : p.v.localeCompare(q.v)
(p, q) => { const x = parses(p.tag), y = parses(q.tag); return x && y ? compareTags(p.tag, q.tag) : x ? -1 : y ? 1 : p.tag.localeCompare(q.tag); }
function () { var p = arguments.length > 0 && arguments[0] !== undefined ? arguments[0] : 0; return p > arguments[1] ? 1 : p < arguments[1] ? -1 : 0; }
`);

/** Each is right on an assumption that the code does not state, or has no model. None may be reported. */
export const UNKNOWN = lines(`
compareRows
(p, q) => p?.meta?.n - q?.meta?.n
(p, q) => p?.name?.localeCompare(q?.name)
(p, q) => { if (p.meta?.n !== q.meta?.n) return p.meta?.n - q.meta?.n; return p.id - q.id; }
(p, q) => (p.n - q.n) % 10
(p, q) => (p.n - q.n) << 8
(p, q) => Math.fround(p.n - q.n)
(p, q) => (p.flags & 64) > (q.flags & 64)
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
(p, q) => { for (let i = 0; i < p.length && i < q.length; i++) { const x = /^[0-9]*/.exec(p.slice(i))[0], y = /^[0-9]*/.exec(q.slice(i))[0]; const d = (x && y && x.length - y.length) || p.charCodeAt(i) - q.charCodeAt(i); if (d) return d; } return p.length - q.length; }
(p, q) => { if (p.pinned !== q.pinned) return p.pinned ? -1 : 1; return p.pinOrder && q.pinOrder ? p.pinOrder - q.pinOrder : p.n - q.n; }
(p, q) => { if (p.done !== q.done) return p.done ? 1 : -1; return p.closedAt && q.closedAt ? p.closedAt - q.closedAt : p.n - q.n; }
(p, q) => p.type === q.type ? p.name.localeCompare(q.name) : p.isDir ? -1 : 1
(p, q) => { if (p.isDir && q.isFile) return -1; if (p.isFile && q.isDir) return 1; return p.isDir && q.isDir ? p.n - q.n : p.size - q.size; }
(p, q) => p.id === q.owner ? 1 : q.id === p.owner ? -1 : p.closedAt - q.closedAt
(p, q) => { if (p.hasDue && q.hasDue) return p.due - q.due; if (p.due) return -1; if (q.due) return 1; return 0; }
(p, q) => p.queue.pop() - q.queue.pop()
(p, q) => isPast(p.at) && isPast(q.at) ? compareDesc(p.at, q.at) : compareAsc(p.at, q.at)
`);
