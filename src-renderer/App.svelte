<h1>KG Lab</h1>
