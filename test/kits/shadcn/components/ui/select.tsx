// shadcn/ui is no package: an app gets styled wrappers around Radix. These are such wrappers, unstyled.
import { Select as Radix } from "radix-ui";
import type { ComponentProps } from "react";

export const { Root: Select, Trigger: SelectTrigger, Value: SelectValue } = Radix;

export function SelectContent({ children }: ComponentProps<typeof Radix.Content>) {
  return (
    <Radix.Portal>
      <Radix.Content position="popper">
        <Radix.Viewport>{children}</Radix.Viewport>
      </Radix.Content>
    </Radix.Portal>
  );
}

export function SelectItem({ children, ...props }: ComponentProps<typeof Radix.Item>) {
  return (
    <Radix.Item {...props}>
      <Radix.ItemText>{children}</Radix.ItemText>
    </Radix.Item>
  );
}
