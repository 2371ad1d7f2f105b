import { useActionState } from 'react'
import { Switch } from 'toggle-kit'

export function Profile() {
  const [isPublic, save] = useActionState((_: boolean, data: FormData) => data.has('public'), false)
  return (
    <form action={save}>
      <Switch name="public" defaultChecked={isPublic}>
        Public profile
      </Switch>
      <button>Save</button>
      <p>Saved as {isPublic ? 'public' : 'private'}</p>
    </form>
  )
}
