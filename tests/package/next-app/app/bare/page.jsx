export default function Page() {
  return <main>No kit</main>
}
