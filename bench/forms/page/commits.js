// The tags of React's fibers for function, class, consumer, forwardRef and memo components.
const COMPONENT_TAGS = new Set([0, 1, 9, 11, 15]);
const PERFORMED_WORK = 1;

let commits = 0;
let renders;

function rendersUnder(fiber) {
  let count = COMPONENT_TAGS.has(fiber.tag) && fiber.flags & PERFORMED_WORK ? 1 : 0;
  // Children that React skipped still carry the flags of an earlier commit.
  if (fiber.child === fiber.alternate?.child) return count;
  for (let child = fiber.child; child; child = child.sibling) count += rendersUnder(child);
  return count;
}

window.__REACT_DEVTOOLS_GLOBAL_HOOK__.onCommitFiberRoot = (_renderer, root) => {
  commits++;
  if (renders !== undefined) renders += rendersUnder(root.current);
};

/** How often React has committed so far. */
export const commitCount = () => commits;

/** How many components render during `work`, a library's inner ones included. Counting is slow: never time it. */
export async function countRenders(work) {
  renders = 0;
  await work();
  const total = renders;
  renders = undefined;
  return total;
}
