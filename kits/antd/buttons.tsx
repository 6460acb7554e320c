import { Button as AntButton } from 'antd';
import { forwardRef } from 'react';
import type { ButtonProps, IconButtonProps } from './props';

export const Button = forwardRef<HTMLButtonElement, ButtonProps>(function Button(props, ref) {
  const { isPrimary, isBusy = false, type = 'button', ...rest } = props;
  return <AntButton type={isPrimary ? 'primary' : 'default'} htmlType={type} loading={isBusy} {...rest} ref={ref} />;
});

export const IconButton = forwardRef<HTMLButtonElement, IconButtonProps>(function IconButton(props, ref) {
  const { label, children, ...rest } = props;
  return <AntButton aria-label={label} icon={children} {...rest} type="text" ref={ref} />;
});
