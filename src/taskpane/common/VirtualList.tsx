import { defaultRangeExtractor, useVirtualizer } from "@tanstack/react-virtual";
import { useCallback, useEffect, useRef, type KeyboardEvent, type ReactElement, type ReactNode } from "react";
import { stepFrom, type ListItem } from "./list-items.js";

interface Props<Item> {
  readonly label: string;
  readonly items: readonly Item[];
  /** The index of the chosen item, kept in view; -1 for none. */
  readonly current: number;
  readonly onChoose: (item: Item) => void;
  /** The current line gets the focus when the list appears, as on coming back to it. */
  readonly takesFocus?: boolean;
  /** `line` goes on the item's `ListButton`. */
  readonly children: (item: Item, line: LineProps) => ReactNode;
}

export interface LineProps {
  readonly current: boolean;
  readonly tabIndex: number;
  readonly onClick: () => void;
}

/** Draws only the lines in view, however many there are. It is one tab stop; the arrow keys, Home and End move in it. */
export function VirtualList<Item extends ListItem>({
  label,
  items,
  current,
  onChoose,
  takesFocus = false,
  children,
}: Props<Item>): ReactElement {
  const scroller = useRef<HTMLDivElement>(null);
  const wantsFocus = useRef(takesFocus);
  const tabStop = current >= 0 ? current : items.findIndex(({ isHeading }) => !isHeading);
  const virtualizer = useVirtualizer({
    count: items.length,
    getScrollElement: () => scroller.current,
    getItemKey: useCallback((index: number) => items[index]!.key, [items]),
    estimateSize: () => 56,
    overscan: 6,
    // The tab stop stays in the page when scrolled away, or the focus would be lost.
    rangeExtractor: useCallback(
      (range) => [...new Set([...defaultRangeExtractor(range), Math.max(tabStop, 0)])].sort((a, b) => a - b),
      [tabStop],
    ) satisfies typeof defaultRangeExtractor,
  });

  const currentKey = items[current]?.key;
  useEffect(() => {
    const line = (): HTMLElement | null | undefined =>
      scroller.current?.querySelector<HTMLElement>("[aria-current=true]");
    const takeFocus = (): void => {
      if (wantsFocus.current) line()?.focus({ preventScroll: true });
      wantsFocus.current &&= !line();
    };
    takeFocus();
    // After a frame, when the line is drawn and its details are measured.
    const frame = requestAnimationFrame(
      () => (takeFocus(), line()?.closest("li")?.scrollIntoView({ block: "nearest" })),
    );
    return () => cancelAnimationFrame(frame);
  }, [currentKey]);

  const onKeyDown = (event: KeyboardEvent<HTMLElement>): void => {
    const line = event.target as HTMLElement;
    if (!line.hasAttribute("aria-current")) return;
    const moves: Partial<Record<string, [from: number, step: 1 | -1]>> = {
      ArrowDown: [current, 1],
      ArrowUp: [current, -1],
      Home: [-1, 1],
      End: [-1, -1],
    };
    const move = moves[event.key];
    const item = move && stepFrom(items, ...move);
    if (!item) return;
    event.preventDefault();
    wantsFocus.current = true;
    onChoose(item);
  };

  return (
    <div ref={scroller} style={{ height: "100%", overflowY: "auto", contain: "strict" }}>
      <ul
        aria-label={label}
        style={{ position: "relative", height: virtualizer.getTotalSize(), margin: 0, padding: 0, listStyle: "none" }}
        onKeyDown={onKeyDown}
      >
        {virtualizer.getVirtualItems().map(({ index, key, start }) => (
          <li
            key={key}
            ref={virtualizer.measureElement}
            data-index={index}
            aria-setsize={items.length}
            aria-posinset={index + 1}
            style={{ position: "absolute", top: start, width: "100%" }}
          >
            {children(items[index]!, {
              current: index === current,
              tabIndex: index === tabStop ? 0 : -1,
              onClick: () => onChoose(items[index]!),
            })}
          </li>
        ))}
      </ul>
    </div>
  );
}
