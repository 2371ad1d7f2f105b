import { useDisclosure } from 'toggle-kit/hooks'

export function Help() {
  const [opened, { open, close }] = useDisclosure()
  return opened ? <button onClick={close}>Hide help</button> : <button onClick={open}>Help</button>
}
