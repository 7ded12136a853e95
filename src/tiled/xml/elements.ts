import type { XmlElement } from '@rgrove/parse-xml';

export function childElements(element: XmlElement | undefined, name?: string): XmlElement[] {
  return (element?.children ?? []).filter(
    (child): child is XmlElement => 'attributes' in child && (name === undefined || child.name === name),
  );
}

export function childElement(element: XmlElement, name: string): XmlElement | undefined {
  return element.children.find((child): child is XmlElement => 'attributes' in child && child.name === name);
}
