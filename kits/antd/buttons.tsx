import { Button as AntButton, type ButtonProps as AntButtonProps } from 'antd';
import { forwardRef } from 'react';
import type { ButtonProps, IconButtonProps } from './props';

/** Ant Design's types take no `undefined` where React's do. */
type Passed = Omit<AntButtonProps, 'type'>;

export const Button = forwardRef<HTMLButtonElement, ButtonProps>(function Button(props, ref) {
  const { isPrimary, isBusy = false, type = 'button', ...rest } = props;
  return (
    <AntButton
      type={isPrimary ? 'primary' : 'default'}
      htmlType={type}
      loading={isBusy}
      {...(rest as Passed)}
      ref={ref}
    />
  );
});

export const IconButton = forwardRef<HTMLButtonElement, IconButtonProps>(function IconButton(props, ref) {
  const { label, children, ...rest } = props;
  return <AntButton aria-label={label} icon={children} {...(rest as Passed)} type="text" ref={ref} />;
});
