import { useLayoutEffect, useRef, useState, type RefObject } from "react";

let ruler: CanvasRenderingContext2D | null | undefined;

/** Whether a text is wider than the control that shows it. A select does not say so itself. */
export function useIsCut<Control extends HTMLElement>(text: string): [RefObject<Control | null>, boolean] {
  const control = useRef<Control>(null);
  const [isCut, setCut] = useState(false);
  useLayoutEffect(() => {
    const element = control.current;
    if (!element) return;
    const observer = new ResizeObserver(() => {
      const { fontSize, fontFamily, paddingLeft, paddingRight } = getComputedStyle(element);
      ruler ??= document.createElement("canvas").getContext("2d");
      if (!ruler) return;
      ruler.font = `${fontSize} ${fontFamily}`;
      setCut(ruler.measureText(text).width > element.clientWidth - parseFloat(paddingLeft) - parseFloat(paddingRight));
    });
    observer.observe(element);
    return () => observer.disconnect();
  }, [text]);
  return [control, isCut];
}
